package io.byway.formats.routes;

import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A route whose lines are being read. */
final class RouteDraft {
    /** A backup whose labels, or even whose real next hop, may follow on later lines. */
    static final class Backup {
        RouteTable.NextHop nextHop;
        final RouteTable.@Nullable NextHop protects;

        @Nullable
        List<Integer> labels;

        Backup(RouteTable.NextHop nextHop, RouteTable.@Nullable NextHop protects, @Nullable List<Integer> labels) {
            this.nextHop = nextHop;
            this.protects = protects;
            this.labels = labels;
        }

        /** Adds labels below those that it has, unless they are hidden. */
        void append(List<Integer> more) {
            labels = labels == null
                    ? null
                    : Stream.concat(labels.stream(), more.stream()).toList();
        }
    }

    final Prefix prefix;
    final List<RouteTable.NextHop> primaries = new ArrayList<>();
    final List<Backup> backups = new ArrayList<>();
    boolean showsBackups;

    /** Junos keeps a labelled route beside the plain one, each with its own backups. */
    boolean labelledCopy;

    @Nullable
    Long metric;

    RouteDraft(Prefix prefix, boolean showsBackups) {
        this.prefix = prefix;
        this.showsBackups = showsBackups;
    }

    void addPrimary(RouteTable.NextHop nextHop) {
        if (!primaries.contains(nextHop)) {
            primaries.add(nextHop);
        }
    }

    /** A backup for whichever primary fails. */
    void addBackup(RouteTable.NextHop nextHop, @Nullable List<Integer> labels) {
        backups.add(new Backup(nextHop, null, labels));
    }

    /** A backup for the primary that was read last. */
    void addBackupOfLast(RouteTable.NextHop nextHop, @Nullable List<Integer> labels) {
        backups.add(new Backup(nextHop, primaries.isEmpty() ? null : primaries.get(primaries.size() - 1), labels));
    }

    Backup lastBackup() {
        return backups.get(backups.size() - 1);
    }
}
