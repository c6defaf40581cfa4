package dev.punctual.rest.http;

import dev.punctual.store.database.Page;

/** The query of a list endpoint: its filter, and the page that is wanted. */
public record PageRequest<F>(F filter, Page.Wanted page) {}
