export async function fetchData<T>(name: string): Promise<T> {
  const response = await fetch(`/data/${name}`);
  if (!response.ok) {
    throw new Error(`The demo's server answered ${response.status} for its ${name}`);
  }
  return response.json();
}

/** Builds an array like `Array.from`, but pauses regularly so that the page stays responsive. */
export async function generate<T>(count: number, make: (at: number) => T): Promise<T[]> {
  const made: T[] = [];
  for (let deadline = 0; made.length < count; made.push(make(made.length))) {
    if (made.length % 1024 !== 0 || performance.now() < deadline) continue;
    await new Promise((resolve) => setTimeout(resolve));
    deadline = performance.now() + 20;
  }
  return made;
}
