package io.byway.metrics.history;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How much of each network's past is kept. */
@ConfigMapping(prefix = "byway.history")
public interface HistorySettings {
    /** How long a revision is kept after the next one has replaced it. */
    @WithDefault("30d")
    Duration keptFor();

    @WithDefault("2000")
    int maxRevisions();

    /** On the topic, with topologies, matrices and findings. */
    @WithDefault("128M")
    MemorySize maxSize();
}
