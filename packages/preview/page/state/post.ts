/** Rejects with the server's own words. */
export async function post<Reply>(route: string, request: object, signal?: AbortSignal): Promise<Reply> {
  const headers = { 'Content-Type': 'application/json' };
  const response = await fetch(route, { method: 'POST', headers, body: JSON.stringify(request), signal });
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as Reply;
}
