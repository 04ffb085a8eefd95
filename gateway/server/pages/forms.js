export async function post(path, body) {
  const response = await fetch(`/api/v1${path}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.detail);
  return reply;
}

export function showProblem(error) {
  document.getElementById('problem').textContent = error.message;
}

/** `submit` gets the fields that were filled in. */
export function onSubmit(id, submit) {
  document.getElementById(id).addEventListener('submit', (event) => {
    event.preventDefault();
    submit(Object.fromEntries([...new FormData(event.target)].filter(([, value]) => value))).catch(showProblem);
  });
}
