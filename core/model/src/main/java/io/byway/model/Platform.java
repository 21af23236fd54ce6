package io.byway.model;

import java.util.Locale;

/** A router's operating system, which decides its fast reroute defaults and the syntax of its configuration. */
public enum Platform {
    FRR,
    IOSXR,
    IOSXE,
    JUNOS,
    SROS,
    EOS,
    HUAWEI;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Platform parse(String id) {
        return Checks.choice("platform", id, values(), Platform::id);
    }
}
