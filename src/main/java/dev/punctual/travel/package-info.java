/** Travel time from one location to another, leaving at a given time: straight lines or a matrix, under traffic. */
@NullMarked
package dev.punctual.travel;

import org.jspecify.annotations.NullMarked;
