using System.Text;
using TypedIpp.Tool;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var terminal = new Terminal(Console.Out, Console.Error) { IsInteractive = !Console.IsErrorRedirected };
return await CommandLine.RunAsync(args, terminal);
