package dev.punctual.rest;

import dev.punctual.store.Page;

/** What a list is narrowed to, and which part of it is wanted. */
record Paged<F>(F filter, Page.Wanted page) {}
