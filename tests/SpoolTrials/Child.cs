using System.Diagnostics;
using System.Globalization;

namespace SpoolTrials;

/// <summary>A <see cref="Server"/> in a process of its own.</summary>
internal sealed class Child : IDisposable
{
    private readonly Process _process;
    private readonly Uri _uri;
    private readonly Task _reading;

    private Child(Process process, Uri uri, Ledger ledger, List<string> earlyLines)
    {
        _process = process;
        _uri = uri;
        earlyLines.ForEach(line => Note(line, ledger));
        _reading = Task.Factory.StartNew(() => Read(ledger), TaskCreationOptions.LongRunning);
    }

    /// <summary>Whether the handler had a job when the child last spoke.</summary>
    public bool IsHandling { get; private set; }

    public long PeakMebibytes
    {
        get
        {
            _process.Refresh();
            return _process.PeakWorkingSet64 >> 20;
        }
    }

    public static async Task<Child> StartAsync(string folder, Pace pace, Ledger ledger)
    {
        string[] arguments = ["serve", Path.Combine(folder, "spool"), pace.ToString()];
        var process = Process.Start(
            new ProcessStartInfo(Environment.ProcessPath, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        );

        // Recovered jobs may reach the handler before the address is told.
        var earlyLines = new List<string>();
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.StartsWith("ipp:", StringComparison.Ordinal))
                return new Child(process, new Uri(line), ledger, earlyLines);

            earlyLines.Add(line);
        }

        throw new InvalidOperationException("The printer did not start.");
    }

    public IppClient Connect() => new(_uri, new IppClientOptions { Timeout = TimeSpan.FromMinutes(10) });

    public async Task UntilIdleAsync()
    {
        using var client = Connect();
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        while ((await client.GetJobsAsync(new() { Operation = { Limit = 1 } })).Jobs.Count > 0)
            await Task.Delay(200, patience.Token);
    }

    /// <summary>Sends SIGKILL, and reads all that the child has told.</summary>
    public async Task KillAsync()
    {
        _process.Kill();
        await _reading;
        await _process.WaitForExitAsync();
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }

    private void Read(Ledger ledger)
    {
        while (_process.StandardOutput.ReadLine() is { } line)
            Note(line, ledger);
    }

    private void Note(string line, Ledger ledger)
    {
        IsHandling = line == "began";
        if (line.Split(' ') is [var id, var name, var hashes])
            ledger.Handled(int.Parse(id, CultureInfo.InvariantCulture), name, hashes);
    }
}
