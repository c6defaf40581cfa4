/** Travel on real and made-up road networks. */
package dev.punctual.bench.road;
