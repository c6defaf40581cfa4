package dev.punctual.store;

/** What a caller may do. Each role includes those before it. */
public enum Role {
    VIEWER,
    PLANNER,
    ADMIN
}
