const TOKEN = 'baton-token';
const TIMEOUT_MS = 10_000;

export class ApiError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export const setToken = (token: string): void => sessionStorage.setItem(TOKEN, token);
export const hasToken = (): boolean => sessionStorage.getItem(TOKEN) !== null;

export async function get<T>(path: string, parameters: Record<string, string> = {}): Promise<T> {
  const response = await fetch(`api/${path}?${new URLSearchParams(parameters).toString()}`, {
    headers: hasToken() ? { authorization: `Bearer ${sessionStorage.getItem(TOKEN)}` } : {},
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (!response.ok) throw new ApiError(response.status, (await response.text()).trim());
  return (await response.json()) as T;
}
