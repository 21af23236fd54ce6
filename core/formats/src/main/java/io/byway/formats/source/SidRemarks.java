package io.byway.formats.source;

import io.byway.model.Advertisement;
import io.byway.model.Network;
import io.byway.model.SidFault;
import java.util.List;
import java.util.function.ToIntFunction;

/** Names a network's faulty prefix SIDs where they were read. */
public final class SidRemarks {
    private static final int FAULTS_SHOWN = 10;

    private SidRemarks() {}

    /** {@code lineOf} gives 0 for an advertisement without a line. */
    public static void note(Network network, ToIntFunction<Advertisement.Key> lineOf, Remarks remarks) {
        List<SidFault> faults = SidFault.in(network);
        faults.stream().limit(FAULTS_SHOWN).forEach(fault -> {
            int line = lineOf.applyAsInt(fault.advertisement().key());
            remarks.note((line == 0 ? "" : "line " + line + ": ") + fault.message());
        });
        if (faults.size() > FAULTS_SHOWN) {
            remarks.note((faults.size() - FAULTS_SHOWN) + " more prefix SIDs have such faults");
        }
    }
}
