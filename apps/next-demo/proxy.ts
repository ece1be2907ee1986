import { span } from '@spanloom/core';
import { type NextRequest, NextResponse } from 'next/server';

export default function proxy(request: NextRequest) {
  const isAllowed = span('check access', () => !request.nextUrl.searchParams.has('denied'));
  return isAllowed ? NextResponse.next() : new NextResponse('Denied', { status: 403 });
}

export const config = { matcher: '/account/:path*' };
