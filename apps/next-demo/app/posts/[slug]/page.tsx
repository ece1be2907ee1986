import { span } from '@spanloom/core';
import { notFound, redirect } from 'next/navigation';

export default async function Post({ params }: { params: Promise<{ slug: string }> }) {
  const { slug } = await params;
  const title = await span('load post', async () => {
    if (slug === 'moved') redirect('/posts/hello');
    if (slug === 'missing') notFound();
    if (slug === 'broken') throw new RangeError('The post is broken');
    return `Post ${slug}`;
  });
  return <h1>{title}</h1>;
}
