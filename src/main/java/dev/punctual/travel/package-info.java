/**
 * Travel time from one location to another, leaving at a given time: straight lines, a matrix or roads, under traffic.
 */
@NullMarked
package dev.punctual.travel;

import org.jspecify.annotations.NullMarked;
