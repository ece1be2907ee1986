import { span } from '@spanloom/core';
import type { GetServerSidePropsContext } from 'next';

export function getServerSideProps({ params }: GetServerSidePropsContext) {
  return span('load legacy post', async () => ({ props: { slug: params?.slug } }));
}

export default function LegacyPost({ slug }: { slug: string }) {
  return <h1>Post {slug}</h1>;
}
