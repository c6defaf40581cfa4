/**
 * Recognises the exports of known ERPs from their titles. The built-in profiles are JSON files beside these classes.
 */
@NullMarked
package dev.punctual.format.profile;

import org.jspecify.annotations.NullMarked;
