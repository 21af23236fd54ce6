package io.byway.service.access;

/** What a caller may do. Each role includes those before it. */
enum Role {
    NONE,
    READ,
    WRITE;

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
