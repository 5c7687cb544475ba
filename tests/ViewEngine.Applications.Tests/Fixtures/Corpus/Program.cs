using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddControllersWithViews();
var app = builder.Build();
app.MapDefaultControllerRoute();
app.Run();

namespace Corpus
{
    public sealed class HomeController : Controller
    {
        public IActionResult Index(string view) => View(view);
    }
}
