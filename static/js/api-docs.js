const routes = document.getElementById("routes");

SwaggerUIBundle({
  domNode: routes,
  url: routes.dataset.schema,
  deepLinking: true,
  showExtensions: true,
  showCommonExtensions: true,
  defaultModelsExpandDepth: -1,
  validatorUrl: null,
  // As an outside client would: with the token from "Authorize", never with this browser's session.
  requestInterceptor: (request) => ({ ...request, credentials: "omit" }),
});
