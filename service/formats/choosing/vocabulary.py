"""The words that names of geometry columns are made of, in English, Spanish, Portuguese, French, Russian and German.

They are in lower case and without accents. `{}` stands for x, y or z.
"""

# The names that the mining packages write, the surest first. Their numbers need only not contradict them.
# Where Vulcan gives both, `xworld` is on the mine grid and `xcentre` is from the model's origin.
USUAL_CENTROIDS = (
    "{}world world{} {}c centroid{} {}centroid {}centre {}center centre{} center{} {}cen {}coord mid{} {}mid"
)
USUAL_SIZES = "d{} {}inc dim{} {}dim {}size size{} {}siz {}length {}len blocksize{} _{}"
USUAL_COMPASS = {"x": "east easting", "y": "north northing", "z": "rl elevation elev"}

# Any other name is one axis's word, among any number of the words below.
LETTERS = {"x": "x х", "y": "y у", "z": "z"}  # The second of each is Cyrillic.
COMPASS = {
    "x": "east easting eastings este leste est abscisse abscisa восток восточная vostok rechtswert ost",
    "y": "north northing northings norte nord ordonnee ordenada север северная sever hochwert",
    "z": "rl elevation elevations elev reducedlevel cota cote elevacion elevacao altitude altitud отметка otmetka",
}
CENTRE_WORDS = (
    "c cen cent ctr cntr centre center centroid centroide centro central mid middle gravity gravite gravedad "
    "gravidade pt point punto ponto pos position posicion posicao loc location coord coords coordinate coordinates "
    "coordenada coordenadas coordonnee coordonnees world utm mine центр центра центроид центроида коорд координата "
    "координаты абс абсолютная"
)
SIZE_WORDS = (
    "d inc incr increment dim dims dimension dimensions dimensao size siz sz len length width height thickness "
    "extent extension delta step tam tamano tamanho taille largo longitud ancho comprimento largura longueur largeur "
    "размер размеры шаг длина ширина razmer"
)
INDEX_WORDS = "idx ind index indice индекс"
LOW_WORDS = "min minimum minimo from start low lo lower bottom bot base corner esquina canto coin desde мин от угол"
HIGH_WORDS = "max maximum maximo to end high hi upper top hasta макс до"
IDLE_WORDS = (
    "block blk cell sub bloque bloco bloc celda celula cellule блок блока ячеики of in along de del do da du en em "
    "по оси axis eje eixo axe m м ft metres meters metros msnm feet"
)

# Each may name a coordinate or something else, so its numbers must bear it out.
DOUBTFUL = {"x": "e me", "y": "n mn", "z": "h el alt mrl level height altura nivel niveau hohe высота горизонт"}
# Usual names of geometry that are grades too: zinc and dysprosium.
GRADES = "zinc dy"
# A name with one of these words, or with % or $, is of a grade or of money. COST would pass for "centre, Ost".
NEVER_GEOMETRY = "ppm ppb pct perc percent gpt gt opt oz grade ley teor cost costs dest"
DEPTHS = "depth profund profond глубин teufe tiefe"  # These grow downward, and would turn a model over.
