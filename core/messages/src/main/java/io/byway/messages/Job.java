package io.byway.messages;

/** One range of routers of a {@link Dispatch}, for every one of its tables. Any worker can run it. */
public record Job(String network, long revision, int shard) {
    public Job {
        NetworkName.checked(network);
    }

    public static Job from(byte[] bytes) {
        return Wire.fromJson(RecordFormat.JOB, bytes, Job.class);
    }

    public byte[] toBytes() {
        return Wire.toJson(RecordFormat.JOB, this);
    }
}
