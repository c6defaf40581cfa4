package dev.punctual.rest.access;

import dev.punctual.store.access.Role;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The role that a route or resource needs. Without this, reading needs a viewer and all else a planner. Under a territory
 * the role must hold there; elsewhere it must hold in all territories.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Inherited
public @interface NeedsRole {
    Role value();

    /** For a route outside any territory that gives nothing of other territories away: the role in any one will do. */
    boolean anywhere() default false;
}
