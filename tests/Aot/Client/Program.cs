using TypedIpp;

using var client = new IppClient(args[0]);
var job = await client.PrintAsync(args[1], new JobTemplate { Copies = 2, Sides = Sides.TwoSidedLongEdge });
Console.WriteLine(job.Id);
