package dev.punctual.rest.http;

import dev.punctual.store.database.Page;

/** What a list is narrowed to, and which part of it is wanted. */
public record PageRequest<F>(F filter, Page.Wanted page) {}
