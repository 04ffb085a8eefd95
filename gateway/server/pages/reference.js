const reference = window.SwaggerUIBundle({
  url: '/api/v1/openapi.json',
  dom_id: '#reference',
  deepLinking: true,
  filter: true,
  // The default would send the document to an outside service.
  validatorUrl: null,
  onComplete() {
    const token = sessionStorage.getItem('access_token');
    if (token) reference.preauthorizeApiKey('bearer', token);
  },
});
