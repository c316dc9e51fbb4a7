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

// Swagger UI leaves its lists of examples without a name.
new MutationObserver(() => {
  for (const list of routes.querySelectorAll(".examples-select-element")) list.ariaLabel = "Examples";
}).observe(routes, { childList: true, subtree: true });
