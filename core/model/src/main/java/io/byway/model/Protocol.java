package io.byway.model;

import java.util.Locale;

/** The link-state protocol, which decides how a router chooses between areas. */
public enum Protocol {
    ISIS,
    OSPF;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Protocol parse(String id) {
        return Checks.choice("protocol", id, values(), Protocol::id);
    }
}
