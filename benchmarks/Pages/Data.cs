namespace ViewEngine.Benchmarks;

/// <summary>The models that every engine renders.</summary>
public static class Data
{
    private static readonly string[] Messages =
    [
        "<script>alert(\"No alert should come of this row.\");</script>",
        "A watched build never finishes.",
        "There's no place like the main branch.",
        "Measure twice, deploy once.",
        "The cache is innocent until it is cleared.",
        "Salt & pepper belong in the password table too.",
        "Every shortcut is somebody's next ticket.",
        "Logs grow to fill the disk that they are given, 1e+9 bytes at a time.",
        "A comment is a promise that the compiler does not check.",
        "Small commits travel far.",
        "If it is \"temporary\", write down when it ends.",
        "This row was added while the page was being served.",
        "テンプレートエンジンのベンチマーク",
    ];

    private static readonly string[] Goods = ["Oak table", "Linen curtain", "Baker's rack", "Wool rug", "Desk lamp", "Salt & pepper set", "Garden bench"];
    private static readonly string[] Customers = ["O'Neil & Sons", "Müller Werkzeug", "Northwind Supply", "Harbour Cafe", "Atelier Dupont"];
    private static readonly string[] Cities = ["Köln", "Dublin", "Lyon", "Bergen"];

    private static readonly (string Name, string Note)[] Sights =
    [
        ("東京駅の本屋", "朝七時から開いていて、旅行の本と地図がたくさん並んでいます。"),
        ("Кафе у моста", "Тихое место с видом на реку, где подают чай и пироги весь день."),
        ("Μουσείο της πόλης", "Μικρή συλλογή με χάρτες και φωτογραφίες από το παλιό λιμάνι."),
        ("서울의 작은 시장", "저녁마다 문을 열고, 따뜻한 국수와 과일을 싸게 팝니다."),
        ("老街茶馆", "下午可以坐在院子里喝茶，周末还有传统音乐表演。"),
    ];

    public static Fortune[] Table(int rows = 13) => [.. Enumerable.Range(0, rows).Select(row => new Fortune(row + 1, Messages[row % Messages.Length]))];

    public static Product[] Catalogue(int items = 100) =>
    [
        .. Enumerable.Range(0, items).Select(item => new Product(
            1000 + item,
            $"item-{1000 + item}",
            item % 4 == 0 ? "spring sale" : "catalogue",
            $"More about {Goods[item % Goods.Length]}",
            $"{Goods[item % Goods.Length]} {item}",
            19.95m + (item * 3.5m),
            $"Made to last in a small workshop, {(item % 5 == 0 ? "oiled & waxed" : "oiled by hand")} and sent in paper. Delivery takes three to five days."[..100])),
    ];

    public static OrderList Orders(int rows = 50) => new(
        "Open orders",
        [.. Enumerable.Range(0, rows).Select(row => new Order(52000 + row, Customers[row % Customers.Length], Cities[row % Cities.Length], 120.50m + (row * 7)))]);

    public static CityGuide Guide(int places = 40) => new(
        "街の案内",
        "この案内では、歩いて行ける場所だけを紹介します。営業時間は季節によって変わります。",
        [.. Enumerable.Range(0, places).Select(place => new Place(place, Sights[place % Sights.Length].Name, Sights[place % Sights.Length].Note, 3 + (place % 8 / 4.0), place % 3 != 0))]);
}
