/** The times of the deployed service. */
package dev.punctual.bench.service;
