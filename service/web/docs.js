SwaggerUIBundle({ url: "openapi.json", dom_id: "#spec", validatorUrl: null });
