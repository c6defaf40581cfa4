package dev.punctual.rest;

import jakarta.enterprise.util.Nonbinding;
import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A route that changes something. It runs in one transaction with its audit entry and its {@code Idempotency-Key}. */
@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface AuditedChange {
    /** Whether its body may be a whole problem. */
    @Nonbinding
    boolean large() default false;

    /** Whether it reads the query string, which may then ask for a dry run. */
    @Nonbinding
    boolean hasParameters() default false;
}
