const routes = document.getElementById("routes");

SwaggerUIBundle({
  domNode: routes,
  url: routes.dataset.schema,
  docExpansion: "none",
  deepLinking: false, // it would put a link inside each button
  syntaxHighlight: false, // its colours lack contrast
  showExtensions: true,
  showCommonExtensions: true,
  defaultModelsExpandDepth: -1,
  validatorUrl: null,
  // As an outside client would: with the token from "Authorize", never with this browser's session.
  requestInterceptor: (request) => ({ ...request, credentials: "omit" }),
});

// Swagger UI leaves these controls without a name.
const names = { ".examples-select-element": "Examples", ".body-param__text": "Request body" };
new MutationObserver(() => {
  for (const [selector, name] of Object.entries(names)) {
    for (const control of routes.querySelectorAll(selector)) control.ariaLabel = name;
  }
}).observe(routes, { childList: true, subtree: true });
