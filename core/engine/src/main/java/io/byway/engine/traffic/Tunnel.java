package io.byway.engine.traffic;

import io.byway.engine.repair.PlrFailure;

/** A first hop and the pre-failure shortest paths from there to an endpoint, with the share that each channel carries. */
final class Tunnel {
    final int firstHop;
    final int endpoint;
    final long cost;
    final int[] channels;
    final double[] shares;

    Tunnel(PlrFailure plr, int firstHop, int endpoint, EcmpForwarder forwarder) {
        this.firstHop = firstHop;
        this.endpoint = endpoint;
        cost = plr.costVia(firstHop, endpoint);
        LoadDelta delta = forwarder.delta();
        delta.clear();
        delta.addHop(firstHop, 1);
        forwarder.send(plr.topology().head(firstHop), endpoint, 1);
        channels = new int[delta.size()];
        shares = new double[delta.size()];
        for (int i = 0; i < channels.length; i++) {
            channels[i] = delta.channel(i);
            shares[i] = delta.load(i);
        }
    }
}
