import { requestSpan } from '@spanloom/core';

export default async function Account({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  requestSpan().setAttribute('account.id', id);
  return <h1>Account {id}</h1>;
}
