/** Rejects with the cause that the server named. */
export async function request<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(path, init).catch(() => {
    throw new Error("Studio doesn't answer. Is it still running?");
  });
  if (response.ok) return response.json();
  const body = await response.json().catch(() => undefined);
  throw new Error(body?.error ?? `Studio answered with status ${response.status}.`);
}
