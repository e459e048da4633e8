import { cabal } from "../project/workspace.js";

export const CART = `module Shop.Cart where

import Shop.Doc
import Shop.Prelude

total = cart & items #> prices
`;

/** A package whose prelude re-exports operators in two steps, and which declares some of its own. */
export const SHOP = {
  "shop.cabal": cabal(`library
  hs-source-dirs: src
  exposed-modules: Shop.Base Shop.Cart Shop.Doc Shop.Prelude
  build-depends: base, aeson, megaparsec`),
  "src/Shop/Base.hs": "module Shop.Base (module X) where\nimport Data.Aeson as X\nimport Data.Function as X ((&))\n",
  "src/Shop/Prelude.hs": "module Shop.Prelude (module Shop.Base) where\nimport Shop.Base\n",
  "src/Shop/Doc.hs": "module Shop.Doc where\ninfixr 5 #>, `andThen`\ninfixl 9 <!>\n",
  "src/Shop/Cart.hs": CART,
};
