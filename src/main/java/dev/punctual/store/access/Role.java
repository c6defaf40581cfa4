package dev.punctual.store.access;

/** What a caller may do. Each role includes those before it. */
public enum Role {
    VIEWER,
    PLANNER,
    ADMIN
}
