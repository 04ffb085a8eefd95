import { onSubmit, post } from './forms.js';

onSubmit('set-password', async ({ password, again }) => {
  if (password !== again) throw new Error('The two passwords differ.');
  const account = await post('/auth/set-password', { token: location.hash.slice(1), password });
  location.replace(`/sign-in?${new URLSearchParams(account)}`);
});
