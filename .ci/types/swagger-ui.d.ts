// Swagger UI's bundle is a classic script that defines this.
declare function SwaggerUIBundle(settings: { url: string; dom_id: string; validatorUrl: string | null }): unknown;
