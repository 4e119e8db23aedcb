// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

contract Market {
    struct Offer {
        address seller;
        uint256 price;
    }

    mapping(uint256 => Offer) private offers;

    event Listed(uint256 indexed id, uint256 price);
    event Delisted(uint256 indexed id);
    event Sold(uint256 indexed id, address indexed buyer, uint256 price);
    error NotForSale(uint256 id);

    function list(uint256 id, uint256 price) external {
        require(offers[id].seller == address(0), "already listed");
        offers[id] = Offer(msg.sender, price);
        emit Listed(id, price);
    }

    function buy(uint256 id) external payable {
        Offer memory offer = offers[id];
        if (offer.seller == address(0)) revert NotForSale(id);
        require(msg.value == offer.price, "wrong price");
        delete offers[id];
        emit Delisted(id);
        emit Sold(id, msg.sender, msg.value);
        (bool paid,) = offer.seller.call{value: msg.value}("");
        require(paid, "the seller takes no ether");
    }
}
