using SpoolTrials;

await (
    args switch
    {
        ["serve", var spool, var pace] => Server.RunAsync(spool, Enum.Parse<Pace>(pace)),
        ["kills", var folder] => new KillTrial().RunAsync(folder),
        ["load", var folder] => LoadTrial.RunAsync(folder),
        ["large", var folder] => LargeTrial.RunAsync(folder),
        ["full", var folder] => FullDiskTrial.RunAsync(folder),
        _ => throw new ArgumentException("Give kills, load, large or full, and an empty folder."),
    }
);
