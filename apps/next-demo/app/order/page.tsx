import { span } from '@spanloom/core';
import { notFound, redirect } from 'next/navigation';

async function order(form: FormData) {
  'use server';
  await span('place order', async () => {
    const item = form.get('item');
    if (item === 'missing') notFound();
    if (item === 'broken') throw new RangeError('The order is broken');
    redirect('/posts/thanks');
  });
}

export default function Order() {
  return (
    <form action={order}>
      {['book', 'missing', 'broken'].map((item) => (
        <button key={item} type="submit" name="item" value={item}>
          {item}
        </button>
      ))}
    </form>
  );
}
