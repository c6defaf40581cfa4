package dev.punctual.rest;

import jakarta.enterprise.util.Nonbinding;
import jakarta.interceptor.InterceptorBinding;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an endpoint that changes stored data. {@link ChangeInterceptor} runs it in one transaction with its audit entry
 * and its {@code Idempotency-Key}.
 */
@InterceptorBinding
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface AuditedChange {
    /** Whether the request body may be as large as a whole problem. */
    @Nonbinding
    boolean large() default false;

    /** Whether the endpoint takes query parameters. Only such an endpoint can be asked for a dry run. */
    @Nonbinding
    boolean hasParameters() default false;
}
