/** The papers' experiments with scenarios, worst cases, sampling and exact search. */
package dev.punctual.bench.method;
