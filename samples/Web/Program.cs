using System.Security.Cryptography;
using Pinboard;
using Pinboard.Models;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllersWithViews();
builder.Services.AddSingleton<PinStore>();
builder.Services.AddViewEngine(options => options.Nonce = context => context.Items["nonce"] as string);

var app = builder.Build();
app.Use((context, next) =>
{
    string nonce = Convert.ToHexString(RandomNumberGenerator.GetBytes(16));
    context.Items["nonce"] = nonce;
    context.Response.Headers.ContentSecurityPolicy = $"script-src 'nonce-{nonce}'; object-src 'none'; base-uri 'none'";
    return next(context);
});
app.UseStaticFiles();
app.MapControllerRoute("default", "{action=Index}", new { controller = "Board" });

// Templates.Digest is generated from Templates/Digest.cshtml. Another type of model would not compile.
app.MapGet("/digest", (PinStore pins) => Templates.Digest.ToResult(pins.Newest()));
app.Run();
