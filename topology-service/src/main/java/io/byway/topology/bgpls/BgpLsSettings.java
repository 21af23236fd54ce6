package io.byway.topology.bgpls;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Where gobmp publishes, and how its messages become networks. */
@ConfigMapping(prefix = "byway.bgpls")
public interface BgpLsSettings {
    @WithDefault("true")
    boolean enabled();

    /** Client settings such as {@code bootstrap.servers}, where gobmp has a Kafka of its own. */
    Map<String, String> kafka();

    /** What precedes {@code .ls_node} and {@code .ls_link} in the names of gobmp's topics. */
    @WithDefault("gobmp.parsed")
    String topicPrefix();

    /** What precedes the level or area in each network's name. */
    @WithDefault("bgpls")
    String network();

    /** The least time between two revisions. What flaps faster is coalesced. */
    @WithDefault("1s")
    Duration interval();

    /** How long a session that has come up is given to send its whole table. */
    @WithDefault("10s")
    Duration warmUp();

    /** Where routers send BMP statistics: the silence after which one is no longer believed. */
    Optional<Duration> silence();
}
