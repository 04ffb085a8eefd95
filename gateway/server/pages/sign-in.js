import { onSubmit, post, showProblem } from './forms.js';

const query = new URLSearchParams(location.search);
const tenant = document.getElementById('tenant');
tenant.value = query.get('tenant') ?? '';
for (const name of ['principal', 'provider']) document.querySelector(`[name=${name}]`).value = query.get(name) ?? '';

function enter({ access_token }) {
  sessionStorage.setItem('access_token', access_token);
  location.replace('/api/v1/docs');
}

onSubmit('password', async (fields) =>
  enter(await post('/auth/login', { ...fields, tenant: tenant.value || undefined })),
);

onSubmit('sso', async (fields) => {
  const { flow, authorization_url } = await post('/auth/sso:start', { ...fields, tenant: tenant.value || undefined });
  sessionStorage.setItem('flow', flow);
  location.assign(authorization_url);
});

if (query.has('state')) {
  post('/auth/sso:finish', { flow: sessionStorage.getItem('flow') ?? '', callback_url: location.href }).then(
    enter,
    showProblem,
  );
}
