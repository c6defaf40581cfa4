package dev.punctual.rest.access;

import dev.punctual.store.access.Role;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The role that an endpoint, or every endpoint of a resource, requires. Without this annotation, reading requires a
 * viewer and everything else a planner. For an endpoint under a territory the caller needs the role in that territory;
 * for any other, in all territories.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Inherited
public @interface NeedsRole {
    Role value();

    /**
     * Whether the role in any one territory is enough. Use it for endpoints that reveal nothing about other
     * territories.
     */
    boolean anywhere() default false;
}
